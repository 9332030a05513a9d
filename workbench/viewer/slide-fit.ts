// Makes a slide's content fill its frame without passing it. The slide must be displayed.

const LARGEST_SCALE = 1.3;
/** Below this, a slide of several cells is split. */
const COMFORTABLE_SCALE = 0.8;
/** Below this, nobody at the back could read, so the slide scrolls instead. */
const SMALLEST_SCALE = 0.6;

/** Scales the content, and tells whether it then fits. */
function fitsAt(content: HTMLElement, scale: number): boolean {
  const frame = content.parentElement!;
  content.style.width = `${Math.floor(frame.clientWidth / scale)}px`;
  content.style.transform = `scale(${scale})`;
  return (
    content.scrollHeight * scale <= frame.clientHeight && content.scrollWidth <= content.clientWidth
  );
}

/** Leaves the content at the largest scale that fits, which is 0 if none does. */
function scaleToFit(content: HTMLElement): number {
  if (fitsAt(content, LARGEST_SCALE)) return LARGEST_SCALE;
  if (!fitsAt(content, SMALLEST_SCALE)) return 0;
  let [fitting, tooLarge] = [SMALLEST_SCALE, LARGEST_SCALE];
  while (tooLarge - fitting > 0.025) {
    const middle = (fitting + tooLarge) / 2;
    if (fitsAt(content, middle)) fitting = middle;
    else tooLarge = middle;
  }
  fitsAt(content, fitting);
  return fitting;
}

/** Moves a slide's only figure to a column of its own, and gives the way back. */
function setFigureBeside(content: HTMLElement): (() => void) | undefined {
  const figures = content.querySelectorAll(".figure");
  if (figures.length !== 1) return undefined;
  const [figure] = figures;
  const blocks = [...content.children];
  const { parentElement: home, nextSibling } = figure;
  const text = document.createElement("div");
  // A copy of the figure's block, so that the figure appears with the same fragment.
  const column = blocks.find((block) => block.contains(figure))!.cloneNode() as HTMLElement;
  text.append(...blocks);
  column.append(figure);
  content.append(text, column);
  content.classList.add("beside");
  return () => {
    home!.insertBefore(figure, nextSibling);
    content.replaceChildren(...blocks);
    content.classList.remove("beside");
  };
}

/** Takes the better of one column and two. */
function arrange(content: HTMLElement): { scale: number; undo?: () => void } {
  const stacked = scaleToFit(content);
  const undo = stacked < 1 ? setFigureBeside(content) : undefined;
  if (!undo) return { scale: stacked };
  const beside = scaleToFit(content);
  if (beside > stacked + 0.05) return { scale: beside, undo };
  undo();
  return { scale: scaleToFit(content) };
}

/** Fits the slide again in the columns that it has, after its content has changed size. */
export function refit(frame: Element): void {
  frame.classList.remove("scrolls");
  frame.classList.toggle("scrolls", scaleToFit(frame.firstElementChild as HTMLElement) === 0);
}

/** Fits a slide, and gives back the cells that must go on a next one. */
export function fitSlide(frame: Element): Element[] {
  const content = frame.firstElementChild as HTMLElement;
  const blocks = [...content.children];
  content.replaceChildren();
  let kept = 0;
  const fitsWith = (count: number): boolean => {
    content.replaceChildren(...blocks.slice(0, count));
    const { scale, undo } = arrange(content);
    undo?.();
    return scale >= COMFORTABLE_SCALE;
  };
  // Growing cell by cell keeps a very long slide from being measured whole at each split.
  while (kept < blocks.length && (kept === 0 || fitsWith(kept + 1))) kept++;
  content.replaceChildren(...blocks.slice(0, kept));
  frame.classList.toggle("scrolls", arrange(content).scale === 0);
  return blocks.slice(kept);
}
