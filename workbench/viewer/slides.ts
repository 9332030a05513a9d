// Starts an exported deck.
import Reveal from "reveal.js";
import { fitSlide, refit } from "./slide-fit.js";

const [WIDTH, HEIGHT] = [1280, 720];

function continuation(blocks: Element[]): HTMLElement {
  const [slide, frame, content] = ["section", "div", "div"].map((tag) =>
    document.createElement(tag),
  );
  frame.className = "frame";
  content.className = "content";
  content.append(...blocks);
  frame.append(content);
  slide.append(frame);
  return slide;
}

/** reveal.js hides slides, so each is displayed for the time that it takes to measure it. */
function fitAll(): void {
  for (const first of document.querySelectorAll(".frame")) {
    for (let slide = first.parentElement; slide;) {
      const shown = [slide, slide.parentElement!];
      for (const { style } of shown)
        style.cssText = `display: block; width: ${WIDTH}px; height: ${HEIGHT}px`;
      const rest = fitSlide(slide.firstElementChild!);
      for (const element of shown) element.removeAttribute("style");
      const next = rest.length > 0 ? continuation(rest) : null;
      if (next) slide.after(next);
      slide = next;
    }
  }
}

async function start(): Promise<void> {
  await Promise.allSettled([
    ...[...document.fonts].map((font) => font.load()),
    ...[...document.images].map((image) => image.decode()),
  ]);
  fitAll();
  const deck = new Reveal({
    width: WIDTH,
    height: HEIGHT,
    margin: 0,
    center: false,
    hash: true,
    slideNumber: "c/t",
    transition: "none",
    navigationMode: "linear",
    // A drag belongs to the figure's slider or camera.
    touch: false,
    postMessage: false,
    scrollActivationWidth: 0,
  });
  await deck.initialize();
  deck.addKeyBinding({ keyCode: 83, key: "S", description: "Show or hide the notes" }, () =>
    deck.configure({ showNotes: !deck.getConfig().showNotes }),
  );
  // A folded hint that opens takes more room. The event does not bubble.
  document.addEventListener(
    "toggle",
    ({ target }) => {
      const frame = (target as Element).closest(".frame");
      if (frame?.clientWidth) refit(frame);
    },
    true,
  );
}

void start();
