import type { Animation } from '../../../server/src/lsp/contract';
import { element } from '../dom';

declare function acquireVsCodeApi(): { postMessage(message: 'ready'): void };

const SHOWN_PIXELS = 192;
const MAX_CANVAS_SIZE = 4096;

interface Player {
  readonly figure: HTMLElement;
  readonly paint: (seconds: number) => void;
}

let painters: Player['paint'][] = [];

async function load(src: string): Promise<HTMLImageElement> {
  const image = element('img', { src });
  await image.decode();
  return image;
}

async function playerFor(animation: Animation): Promise<Player> {
  const { title, frame, columns, frames, secondsPerFrame, over, note = '' } = animation;
  const [sheet, target] = await Promise.all([load(animation.sheet), over && load(over.image)]);
  const { width, height } = target ?? frame;
  const canvas = element('canvas', {
    width: Math.min(width, MAX_CANVAS_SIZE),
    height: Math.min(height, MAX_CANVAS_SIZE),
    role: 'img',
    ariaLabel: title,
  });
  const zoom = Math.max(1, Math.floor(SHOWN_PIXELS / Math.max(width, height)));
  canvas.style.width = `${width * zoom}px`;
  const position = element('div', { className: 'position' });
  const facts = `${frame.width} × ${frame.height} pixels, ${Number(secondsPerFrame.toFixed(3))} s each. ${note}`;
  const caption = element('figcaption', {}, element('strong', {}, title), position, facts);
  const context = canvas.getContext('2d');

  function paint(seconds: number): void {
    const index = Math.floor(seconds / secondsPerFrame) % frames;
    const place = [over?.x ?? 0, over?.y ?? 0, frame.width, frame.height] as const;
    if (target) context?.drawImage(target, 0, 0);
    // The game copies a frame with its transparent pixels, and does not blend it.
    context?.clearRect(...place);
    const left = (index % columns) * frame.width;
    const top = Math.floor(index / columns) * frame.height;
    context?.drawImage(sheet, left, top, frame.width, frame.height, ...place);
    position.textContent = `Frame ${index + 1} of ${frames}`;
  }
  return { figure: element('figure', {}, canvas, caption), paint };
}

async function playerOrNoticeFor(animation: Animation): Promise<Player> {
  try {
    return await playerFor(animation);
  } catch {
    return { figure: element('p', {}, `An image of ${animation.title} cannot be read.`), paint: () => undefined };
  }
}

async function show(animations: readonly Animation[]): Promise<void> {
  const players = await Promise.all(animations.map(playerOrNoticeFor));
  painters = players.map(({ paint }) => paint);
  document.body.replaceChildren(...players.map(({ figure }) => figure));
  if (players.length === 0) document.body.append('This file has no animation whose sheet can be found.');
}

function tick(milliseconds: number): void {
  for (const paint of painters) paint(milliseconds / 1000);
  requestAnimationFrame(tick);
}

window.addEventListener('message', ({ data }: MessageEvent<Animation[]>) => void show(data));
requestAnimationFrame(tick);
acquireVsCodeApi().postMessage('ready');
