const LONGEST_SIDE = 640;

const CAUSES: Record<string, string> = {
  NotAllowedError:
    'Permission to use the camera was refused. Allow it in the browser’s settings for this site, then try again.',
  NotFoundError: 'No camera was found.',
  NotReadableError: 'The camera could not be started. Another program may be using it.',
};

let current: Camera | undefined;

/** The running camera's newest frame, for a worker. */
export const grabFrame = async (): Promise<ImageBitmap | undefined> => current?.grab();

/** A running camera. Starting another stops it. */
export class Camera {
  private readonly canvas = document.createElement('canvas');
  private stopped = false;

  private constructor(
    private readonly stream: MediaStream,
    private readonly video: HTMLVideoElement,
    private readonly onStop: (problem?: string) => void,
  ) {}

  /** Throws an error whose message is for the reader. */
  static async start(onFrame: () => void, onStop: Camera['onStop']): Promise<Camera> {
    if (!navigator.mediaDevices) throw new Error('Browsers offer the camera only on HTTPS or on localhost.');
    const stream = await navigator.mediaDevices
      .getUserMedia({ video: { width: LONGEST_SIDE, height: 480, facingMode: 'user' } })
      .catch((cause: DOMException) => {
        throw new Error(CAUSES[cause.name] ?? `The camera could not be started: ${cause.message || cause.name}.`, {
          cause,
        });
      });
    const video = Object.assign(document.createElement('video'), { srcObject: stream, muted: true, playsInline: true });
    const camera = new Camera(stream, video, onStop);
    current?.stop();
    current = camera;
    stream.getVideoTracks()[0].addEventListener('ended', () => camera.stop('The camera was disconnected.'));
    await video.play().catch((error: unknown) => {
      camera.stop();
      throw error;
    });
    const wait = () =>
      video.requestVideoFrameCallback(() => {
        if (camera.stopped) return;
        onFrame();
        wait();
      });
    wait();
    return camera;
  }

  /** Mirrored, as people expect to see themselves. */
  grab(): Promise<ImageBitmap> {
    const { videoWidth, videoHeight } = this.video;
    const scale = Math.min(1, LONGEST_SIDE / Math.max(videoWidth, videoHeight));
    const [width, height] = [Math.round(scale * videoWidth), Math.round(scale * videoHeight)];
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    const pen = this.canvas.getContext('2d', { willReadFrequently: true });
    pen?.setTransform(-1, 0, 0, 1, width, 0);
    pen?.drawImage(this.video, 0, 0, width, height);
    return createImageBitmap(this.canvas);
  }

  /** The frame that was grabbed last, as a file. */
  async still(): Promise<File> {
    const png = await new Promise<Blob | null>((resolve) => this.canvas.toBlob(resolve));
    if (!png) throw new Error('The frame could not be kept.');
    return new File([png], `Camera at ${new Date().toLocaleTimeString()}`);
  }

  stop(problem?: string): void {
    if (this.stopped) return;
    this.stopped = true;
    if (current === this) current = undefined;
    for (const track of this.stream.getTracks()) track.stop();
    this.video.srcObject = null;
    this.onStop(problem);
  }
}
