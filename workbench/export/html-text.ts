export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const NAMED: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', nbsp: " " };

/** Reads the entities that programs write when they escape text. */
export function unescapeHtml(html: string): string {
  return html.replace(/&(?:(lt|gt|amp|quot|nbsp)|#(\d{1,5}|x[\da-f]{1,4}));/gi, (_, name, code) =>
    name ? NAMED[name.toLowerCase()] : String.fromCodePoint(Number(`0${code}`)),
  );
}

export function dataUrl(mime: string, base64: string): string {
  return `data:${mime};base64,${base64.replace(/[^A-Za-z0-9+/=]/g, "")}`;
}

export function svgUrl(svg: string): string {
  // As an image, SVG runs no script, but it needs its namespace.
  const whole = /<svg[^>]*\sxmlns=/.test(svg)
    ? svg
    : svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  return dataUrl("image/svg+xml", Buffer.from(whole).toString("base64"));
}
