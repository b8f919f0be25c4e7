// What other features may use of this one.
export { treeViewOf, twinOf } from './exhibits';
export { GalleryNote } from './GalleryNote';
