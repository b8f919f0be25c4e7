/** Hands the user a file. */
export function download(fileName: string, content: BlobPart, type: string) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  // Some browsers read the address only once the user has said where to save.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** "Preço spot (SE)" and "csv" give `preco-spot-se.csv`. */
export function fileNameOf(title: string, extension: string): string {
  const words = title
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .match(/[\p{Letter}\d]+/gu);
  return `${words?.join('-').slice(0, 80) ?? 'headwater'}.${extension}`;
}
