import { Download } from 'lucide-react';
import { type CsvValue, toCsv } from '../../../files/csv';
import { withoutDust } from '../../../files/dust';
import { useCaseStore } from '../../state/case';
import { Button, download, fileNameOf } from '../controls';
import { useLanguage, useText } from '../words';
import { text } from './text';

interface ExportButtonProps {
  /** Follows the case's name in the file's. */
  name: string;
  /** In place of “Export CSV”. */
  label?: string;
  /** The header, then the numbers. Absent while there are no current ones. */
  rows: (() => CsvValue[][]) | undefined;
}

export function ExportButton({ name, label, rows }: ExportButtonProps) {
  const t = useText(text);
  const language = useLanguage();
  const caseName = useCaseStore(({ current }) => current.name);
  return (
    <Button
      variant="quiet"
      icon={Download}
      disabled={!rows}
      onClick={() =>
        rows &&
        download(fileNameOf(`${caseName} ${name}`, 'csv'), toCsv(withoutDust(rows()), language), 'text/csv')
      }
    >
      {label ?? t.exportCsv}
    </Button>
  );
}
