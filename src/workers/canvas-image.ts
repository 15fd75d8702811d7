import { checkImageSize } from '../core/image/limits.ts';
import { RGBA, type Samples } from '../core/image/samples.ts';

let canvas: OffscreenCanvas | undefined;

/** The pixels of a bitmap, which is closed. */
export function samplesOf(bitmap: ImageBitmap): Samples {
  const { width, height } = bitmap;
  try {
    checkImageSize(width, height);
    if (canvas?.width !== width || canvas.height !== height) canvas = new OffscreenCanvas(width, height);
    const pen = canvas.getContext('2d', { willReadFrequently: true });
    if (!pen) throw new Error('the browser has no canvas of this size');
    pen.globalCompositeOperation = 'copy';
    pen.drawImage(bitmap, 0, 0);
    return { ...RGBA, width, height, data: pen.getImageData(0, 0, width, height).data, white: 255 };
  } finally {
    bitmap.close();
  }
}

/** Whatever else this browser decodes: WebP, AVIF, GIF, BMP. */
export async function decodeInBrowser(bytes: Uint8Array): Promise<Samples | undefined> {
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const bitmap = await createImageBitmap(blob, { colorSpaceConversion: 'none' }).catch(() => undefined);
  return bitmap && samplesOf(bitmap);
}
