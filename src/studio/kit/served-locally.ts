/** Whether links to this studio open only on the computer that it runs on. */
export const isServedLocally = () => /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);
