// Hands files to the browser, to save.
import { el } from "../reports/browser/dom.ts";

export function saveFile(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function savePicture(svg: string, type: "svg" | "png"): Promise<void> {
  if (type === "svg") return saveFile("solution.svg", svg);
  const image = el("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  saveFile("solution.png", await canvas.convertToBlob());
}
