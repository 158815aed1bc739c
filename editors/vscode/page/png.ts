/** Turning an exported SVG into a PNG. */

/** Pixels for each of the picture's units: sharp in print. */
const SCALE = 3;
/** A browser's canvas comes out blank when it is much larger than this. */
const MAX_SIDE_PX = 8192;

/** The picture on white, as base64, and put on the clipboard if asked. */
export async function rasterize(svg: string, copy: boolean): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();

  const scale = Math.min(SCALE, MAX_SIDE_PX / Math.max(image.width, image.height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(image.width * scale);
  canvas.height = Math.round(image.height * scale);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("the preview has no canvas");
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);

  const base64 = canvas.toDataURL("image/png").replace(/^.*,/, "");
  if (copy) {
    const png = new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], { type: "image/png" });
    window.focus();
    await navigator.clipboard.write([new ClipboardItem({ [png.type]: png })]);
  }
  return base64;
}
