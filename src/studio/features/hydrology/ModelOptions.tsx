import { HIGHEST_ORDER, type FitOptions } from '../../../engine/fit';
import { useRecordStore } from '../../state/record';
import { Row, Select } from '../../kit/controls';
import { useText } from '../../kit/words';
import { modelText } from './model-text';

function optionsOf<Key extends string>(labels: Record<Key, string>) {
  return (Object.keys(labels) as Key[]).map((value) => ({ value, label: labels[value] }));
}

export function ModelOptions() {
  const t = useText(modelText);
  const { fitOptions, setFitOptions } = useRecordStore();
  const orders: { value: FitOptions['order']; label: string | number }[] = [
    { value: 'auto', label: t.pickedOrder },
    ...Array.from({ length: HIGHEST_ORDER }, (_, index) => ({ value: index + 1, label: index + 1 })),
  ];
  return (
    <Row>
      <Select
        label={t.kind}
        options={optionsOf(t.kinds)}
        value={fitOptions.model}
        onChange={(model) => setFitOptions({ model })}
      />
      {fitOptions.model === 'par' && (
        <>
          <Select
            label={t.order}
            options={orders}
            value={fitOptions.order}
            onChange={(order) => setFitOptions({ order })}
          />
          <Select
            label={t.noise}
            options={optionsOf(t.noises)}
            value={fitOptions.noise}
            onChange={(noise) => setFitOptions({ noise })}
          />
          <Select
            label={t.start}
            options={optionsOf(t.starts)}
            value={fitOptions.start}
            onChange={(start) => setFitOptions({ start })}
          />
        </>
      )}
    </Row>
  );
}
