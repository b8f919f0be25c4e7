/** Browsers name the PDF after the page. */
export function printAs(title: string): void {
  const usual = document.title;
  document.title = title;
  addEventListener('afterprint', () => (document.title = usual), { once: true });
  print();
}
