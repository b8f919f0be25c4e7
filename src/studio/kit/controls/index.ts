// All of these load before the first paint. Import the others from their own files.
export { Button, IconButton } from './Button';
export { Disclosure } from './Disclosure';
export { download, fileNameOf } from './download';
export { Columns, Row, Screen, Section, Stack } from './Layout';
export { EmptyState, Notice } from './Notice';
export { Popover } from './Popover';
export { ProgressBar } from './ProgressBar';
export { Segmented } from './Segmented';
export { Select } from './Select';
export { Slider } from './Slider';
export { Switch } from './Switch';
export { Table } from './Table';
export { Term } from './Term';
export { toast } from './Toasts';
