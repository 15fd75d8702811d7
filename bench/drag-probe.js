// Runs in the page. It drags a slider one step per frame, whether or not the figure keeps up, and times each step until the
// end of the first frame that shows a result asked for after it.
const jobs = new Map();
let onResult = () => {};

const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (message, ...rest) {
  if (message.path?.[0] === 'run') {
    jobs.set(message.id, { job: message.argumentList[1].value, askedAt: performance.now() });
    this.addEventListener('message', listen);
  }
  return postMessage.call(this, message, ...rest);
};
function listen({ data }) {
  if (jobs.has(data.id) && data.value?.status !== 'cancelled') onResult(jobs.get(data.id));
  jobs.delete(data.id);
}

const nextFrame = () => new Promise(requestAnimationFrame);

/** A message sent from a frame's callback arrives once that frame has been drawn. */
async function painted() {
  await nextFrame();
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  return performance.now();
}

window.frameInterval = async () => {
  const start = await nextFrame();
  for (let i = 0; i < 29; i++) await nextFrame();
  return ((await nextFrame()) - start) / 30;
};

window.dragSlider = async (name, key, steps) => {
  const figure = document.querySelector(`[data-figure="${name}"]`);
  const slider = figure.querySelector(`[data-param="${key}"] input[type=range]`);
  const box = figure.querySelector(`[data-param="${key}"] input[type=text]`);
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const [home, least, most] = [slider.value, slider.min, slider.max].map(Number);
  const goal = home - least > most - home ? least : most;
  const [latencies, tasks, waiting] = [[], [0], []];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration)));
  observer.observe({ type: 'longtask' });

  const homeValue = Number(box.value);
  onResult = async ({ job, askedAt }) => {
    // The ghost's job keeps the slider at home.
    if (job.folder !== figure.dataset.folder || Math.abs(job.params[key] - homeValue) < 1e-12) return;
    const answered = waiting.splice(0, waiting.findLastIndex((movedAt) => movedAt <= askedAt) + 1);
    const paintedAt = await painted();
    latencies.push(...answered.map((movedAt) => paintedAt - movedAt));
  };
  slider.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, pointerType: 'mouse' }));
  for (let step = 1; step <= steps; step++) {
    await nextFrame();
    const [before, movedAt] = [box.value, performance.now()];
    set.call(slider, home + (0.8 * (goal - home) * step) / steps);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await Promise.resolve();
    if (box.value !== before) waiting.push(movedAt);
  }
  slider.dispatchEvent(new PointerEvent('pointerup', { bubbles: true, pointerType: 'mouse' }));
  const giveUpAt = performance.now() + 60_000;
  do await painted();
  while (figure.ariaBusy === 'true' && performance.now() < giveUpAt);
  // What was off screen catches up over the next frames.
  for (let frame = 0; frame < 30; frame++) await painted();
  onResult = () => {};
  observer.disconnect();
  return { latencies, longestTask: Math.max(...tasks), unanswered: waiting.length };
};
