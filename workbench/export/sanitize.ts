import sanitizeHtml, { type Attributes, type Tag } from "sanitize-html";

export interface SanitizeHooks {
  /** A picture's data as a URL, or nothing when it cannot be put in the page. */
  image(source: string): string | undefined;
  /** Where a link leads, or nothing to leave only its text. */
  link(href: string): string | undefined;
  /** Turns an escaped text node into HTML that we trust. */
  text(escaped: string, parent: string): string;
}

/** Nothing that could fetch, or place an element over the page. */
const STYLE_PROPERTIES =
  `background-color border border-bottom border-collapse border-color border-left border-radius
  border-right border-top color display flex flex-wrap font-family font-size font-style font-weight gap height line-height
  margin margin-bottom margin-left margin-right margin-top max-width min-width opacity padding padding-bottom padding-left
  padding-right padding-top text-align text-decoration vertical-align white-space width`.split(
    /\s+/,
  );
const STYLE_VALUE = /^(?:[\w\s#%.,'"-]|(?:rgb|hsl)a?\([\d\s.,%]*\))+$/;

function image(attributes: Attributes, hooks: SanitizeHooks): Tag {
  const { src = "", alt = "" } = attributes;
  const embedded = hooks.image(src);
  if (embedded) return { tagName: "img", attribs: { ...attributes, src: embedded } };
  return {
    tagName: "a",
    attribs: { href: src.startsWith("data:") ? "" : src },
    text: `[Picture: ${alt || src.slice(0, 80)}]`,
  };
}

/** A notebook's HTML, without anything that could run or reach the network. */
export function sanitize(html: string, hooks: SanitizeHooks): string {
  return sanitizeHtml(html, {
    allowedTags: [
      ...sanitizeHtml.defaults.allowedTags,
      "img",
      "details",
      "summary",
      "del",
      "ins",
      "center",
    ],
    allowedAttributes: {
      "*": ["style", "title", "id", "align"],
      a: ["href", "name"],
      img: ["src", "alt", "width", "height"],
      td: ["colspan", "rowspan"],
      th: ["colspan", "rowspan"],
      ol: ["start"],
      details: ["open"],
    },
    allowedClasses: { span: ["hljs-*"] },
    allowedStyles: {
      "*": Object.fromEntries(STYLE_PROPERTIES.map((name) => [name, [STYLE_VALUE]])),
    },
    allowedSchemesByTag: { img: ["data"] },
    transformTags: {
      img: (_, attributes) => image(attributes, hooks),
      a: (tagName, { href, ...attribs }) => {
        const target = href && hooks.link(href);
        return { tagName, attribs: target ? { ...attribs, href: target } : attribs };
      },
      // In a deck, a section would be taken for a slide.
      section: "div",
    },
    textFilter: hooks.text,
  });
}
