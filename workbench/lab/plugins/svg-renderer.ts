import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { IRenderMimeRegistry, type IRenderMime } from "@jupyterlab/rendermime";
import { Widget } from "@lumino/widgets";

const SVG = "image/svg+xml";
const STANDARD_RANK = 80;

function withNamespace(source: string): string {
  if (/<svg[^>]*\sxmlns\s*=/.test(source)) return source;
  return source.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
}

function textAlternative(source: string): string {
  // A document from DOMParser is inert: it runs and fetches nothing.
  const picture = new DOMParser().parseFromString(source, SVG);
  const parts = picture.querySelectorAll(":root > title, :root > desc");
  return Array.from(parts, (part) => part.textContent).join(". ");
}

/** An `img` element runs no script and fetches nothing, so the picture needs no trust. */
class SvgImage extends Widget implements IRenderMime.IRenderer {
  constructor() {
    super();
    this.addClass("jp-RenderedSVG");
    this.node.dataset.mimeType = SVG;
  }

  async renderModel({ data }: IRenderMime.IMimeModel): Promise<void> {
    const source = withNamespace(String(data[SVG]));
    const image = new Image();
    image.src = `data:${SVG},${encodeURIComponent(source)}`;
    image.alt = textAlternative(source) || String(data["text/plain"] ?? "");
    this.node.replaceChildren(image);
  }
}

export const svgRenderer: JupyterFrontEndPlugin<void> = {
  id: "cahier:svg-renderer",
  description: "Shows saved SVG pictures, also in notebooks that are not trusted.",
  autoStart: true,
  requires: [IRenderMimeRegistry],
  activate(_, registry: IRenderMimeRegistry) {
    const factory = { safe: true, mimeTypes: [SVG], createRenderer: () => new SvgImage() };
    registry.addFactory(factory, STANDARD_RANK);
  },
};
