/** What follows `#/`: a route such as `learn/steps`, and options such as `?step=7`. */
export interface Address {
  route: string;
  options: URLSearchParams;
}

/** Mailers add options of their own after `?` or `&`, whichever came before, and page editors escape `&`. */
export function readAddress(text: string): Address {
  const [route, ...options] = text.replace(/^#\/?/, '').split(/\?|&(?:amp;|#0?38;)*/);
  return { route: route.replace(/\/+$/, ''), options: new URLSearchParams(options.join('&')) };
}

export function writeAddress(route: string, ...options: (URLSearchParams | string)[]): string {
  const query = options.map(String).filter(Boolean).join('&');
  return query ? `${route}?${query}` : route;
}
