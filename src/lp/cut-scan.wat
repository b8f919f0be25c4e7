;; Finds the cuts that may be the highest at a point, sixteen at a time in single precision.
(module
  (memory (export "memory") 1)

  ;; $table: blocks of 16 cuts, each block one coordinate after another.
  ;; The point runs from address 4 to $pointEnd.
  ;; Writes to $hits each cut within $margin of the highest, and returns how many there are.
  (func (export "scan")
    (param $table i32) (param $tableEnd i32) (param $pointEnd i32)
    (param $heights i32) (param $hits i32) (param $margin f32) (result i32)
    (local $coordinate i32) (local $height i32) (local $heightsEnd i32) (local $count i32) (local $lanes i32)
    (local $x v128) (local $a v128) (local $b v128) (local $c v128) (local $d v128) (local $top v128)

    (local.set $top (f32x4.splat (f32.const -inf)))
    (local.set $heightsEnd (local.get $heights))
    (loop $blocks
      (local.set $a (v128.load offset=0 (local.get $table)))
      (local.set $b (v128.load offset=16 (local.get $table)))
      (local.set $c (v128.load offset=32 (local.get $table)))
      (local.set $d (v128.load offset=48 (local.get $table)))
      (local.set $coordinate (i32.const 4))
      (loop $coordinates
        (local.set $table (i32.add (local.get $table) (i32.const 64)))
        (local.set $x (v128.load32_splat (local.get $coordinate)))
        (local.set $a (f32x4.add (local.get $a) (f32x4.mul (local.get $x) (v128.load offset=0 (local.get $table)))))
        (local.set $b (f32x4.add (local.get $b) (f32x4.mul (local.get $x) (v128.load offset=16 (local.get $table)))))
        (local.set $c (f32x4.add (local.get $c) (f32x4.mul (local.get $x) (v128.load offset=32 (local.get $table)))))
        (local.set $d (f32x4.add (local.get $d) (f32x4.mul (local.get $x) (v128.load offset=48 (local.get $table)))))
        (local.set $coordinate (i32.add (local.get $coordinate) (i32.const 4)))
        (br_if $coordinates (i32.lt_u (local.get $coordinate) (local.get $pointEnd))))
      (v128.store offset=0 (local.get $heightsEnd) (local.get $a))
      (v128.store offset=16 (local.get $heightsEnd) (local.get $b))
      (v128.store offset=32 (local.get $heightsEnd) (local.get $c))
      (v128.store offset=48 (local.get $heightsEnd) (local.get $d))
      (local.set $top (f32x4.pmax (local.get $top)
        (f32x4.pmax (f32x4.pmax (local.get $a) (local.get $b)) (f32x4.pmax (local.get $c) (local.get $d)))))
      (local.set $heightsEnd (i32.add (local.get $heightsEnd) (i32.const 64)))
      (local.set $table (i32.add (local.get $table) (i32.const 64)))
      (br_if $blocks (i32.lt_u (local.get $table) (local.get $tableEnd))))

    ;; From here on $top is the height that a hit must reach.
    (local.set $top (f32x4.splat (f32.sub
      (f32.max
        (f32.max (f32x4.extract_lane 0 (local.get $top)) (f32x4.extract_lane 1 (local.get $top)))
        (f32.max (f32x4.extract_lane 2 (local.get $top)) (f32x4.extract_lane 3 (local.get $top))))
      (local.get $margin))))

    (local.set $height (local.get $heights))
    (loop $blocks
      ;; One bit for each of the block's cuts.
      (local.set $lanes (i8x16.bitmask (i8x16.narrow_i16x8_s
        (i16x8.narrow_i32x4_s
          (f32x4.ge (v128.load offset=0 (local.get $height)) (local.get $top))
          (f32x4.ge (v128.load offset=16 (local.get $height)) (local.get $top)))
        (i16x8.narrow_i32x4_s
          (f32x4.ge (v128.load offset=32 (local.get $height)) (local.get $top))
          (f32x4.ge (v128.load offset=48 (local.get $height)) (local.get $top))))))
      (if (local.get $lanes) (then
        (loop $bits
          (i32.store
            (i32.add (local.get $hits) (i32.shl (local.get $count) (i32.const 2)))
            (i32.add
              (i32.shr_u (i32.sub (local.get $height) (local.get $heights)) (i32.const 2))
              (i32.ctz (local.get $lanes))))
          (local.set $count (i32.add (local.get $count) (i32.const 1)))
          (local.set $lanes (i32.and (local.get $lanes) (i32.sub (local.get $lanes) (i32.const 1))))
          (br_if $bits (local.get $lanes)))))
      (local.set $height (i32.add (local.get $height) (i32.const 64)))
      (br_if $blocks (i32.lt_u (local.get $height) (local.get $heightsEnd))))
    (local.get $count)))
