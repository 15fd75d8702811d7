import { useContext, useId, useState, type ComponentProps, type ReactNode } from 'react';
import { formatOwn, labelOf, parseOwn, type Own } from '../../src/figures/spec/own.ts';
import type { ImageParam, ImagesParam } from '../../src/figures/spec/params.ts';
import { hasColour, PHOTOGRAPHS } from '../../src/figures/spec/photographs.ts';
import type { ImageQuestion } from '../../src/formats/image/errors.ts';
import { useAllSet } from '../article/in-turn.ts';
import { addImages, imagesOf } from '../files/add-images.ts';
import { ArrayPicker } from '../files/ArrayPicker.tsx';
import { FileButton } from '../files/FileButton.tsx';
import { ImageOptions } from '../files/ImageOptions.tsx';
import { useReceiver } from '../files/intake.ts';
import { useOwnFiles } from '../files/own-files.ts';
import { TaskStatus } from '../files/TaskStatus.tsx';
import { useTask } from '../files/use-task.ts';
import { fillSlots, keyOf, readAs, SlotsContext } from './image-slots.ts';
import { Name } from './Name.tsx';

interface Props {
  spec: ImageParam | ImagesParam;
  chosen: readonly string[];
  onChange: (names: string[]) => void;
  /** Further sources, beside the button that adds an image. */
  children?: ReactNode;
}

export function ImagePicker({ spec, chosen, onChange, children }: Props) {
  const radios = useId();
  const task = useTask();
  // A picture that waits to come into sight costs a little at every frame.
  const loading = useAllSet() ? 'eager' : 'lazy';
  const [asking, setAsking] = useState<Omit<ComponentProps<typeof ArrayPicker>, 'several'>>();
  const files = useOwnFiles(({ entries }) => entries).filter(({ kind }) => kind === 'image');
  const images = files.flatMap(imagesOf);
  const several = spec.kind === 'images';
  const keys = chosen.map(keyOf);
  const owned = chosen.flatMap((name) => parseOwn(name) ?? []);
  const fileOf = (own: Own) => files.find(({ id }) => id === own.id);
  // Where a figure compares images, all are read alike, and one choice of files can fill every picker.
  const slots = useContext(SlotsContext);
  const slot = slots?.specs.findIndex((other) => other === spec) ?? -1;
  const group = slot < 0 ? undefined : slots;
  const allOwned = group?.names.flatMap((name) => parseOwn(name) ?? []) ?? owned;
  const awaited = allOwned.filter((own) => !fileOf(own));
  const nameOf = (key: string) => readAs(key, allOwned[0] ?? { size: spec.size });

  function onAdded(added: string[], at?: number) {
    if (group) {
      const wasAwaited = (key: string) => awaited.some((own) => keyOf(formatOwn(own)) === key);
      if (!added.every(wasAwaited)) group.onChange(fillSlots(group.names, added.map(nameOf), at));
      return;
    }
    const fresh = added.filter((key) => !keys.includes(key)).map(nameOf);
    // Files that the link was asking for change nothing. Others replace the built-in images, and join the reader's own.
    if (fresh.length === 0 || (!several && fresh.length < added.length)) return;
    onChange(several ? [...owned.map(formatOwn), ...fresh] : fresh);
  }
  function ask({ name }: File, question: ImageQuestion) {
    // A file may be pasted while the dialog is open.
    asking?.onAnswer([]);
    return new Promise<string[]>((resolve) =>
      setAsking({ file: name, question, onAnswer: (names) => (setAsking(undefined), resolve(names)) }),
    );
  }
  function add(given: File[], at?: number) {
    // Systems list dropped files in no fixed order. By name, “left” comes before “right” and “im0” before “im1”.
    const ordered = group ? given.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true })) : given;
    task.run(() => addImages(ordered, (added) => onAdded(added, at), { awaited, ask }));
  }
  useReceiver('image', add, slot <= 0);

  function reread(change: Partial<Own>) {
    const reading = (name: string) => readAs(name, { ...owned[0], ...change });
    if (group) group.onChange(group.names.map(reading));
    else onChange([...new Set(chosen.map(reading))]);
  }
  const smallCopy = (id: string) =>
    spec.colour && hasColour(id) ? `images/colour/thumbnails/${id}.jpg` : `images/thumbnails/${id}.png`;
  const input = (id: string) => (
    <input
      autoComplete="off"
      type={several ? 'checkbox' : 'radio'}
      name={radios}
      checked={keys.includes(id)}
      onChange={({ target }) => {
        const others = several ? chosen.filter((name) => keyOf(name) !== id) : [];
        onChange(target.checked ? [...others, nameOf(id)] : others);
      }}
    />
  );
  const thumbnail = (id: string, label: string, title: string, source?: string) => (
    <label key={id} title={title}>
      {input(id)}
      <img src={source} alt={label} width={64} height={64} loading={loading} />
    </label>
  );
  const chips = [
    ...Object.entries(spec.generated ?? {}),
    // A link may name a file that is not here, or an array that was never chosen here.
    ...owned
      .map((own) => [
        keyOf(formatOwn(own)),
        labelOf(fileOf(own)?.label ?? `Missing: ${own.id.slice(4, 10)}`, own.variable),
      ])
      .filter(([key]) => !images.some(({ name }) => name === key)),
  ];

  return (
    <fieldset className="control">
      <legend>
        <Name spec={spec} />
      </legend>
      <div className="thumbnails">
        {(spec.ownOnly ? [] : Object.entries(PHOTOGRAPHS)).map(([id, { label, credit }]) =>
          thumbnail(id, label, `${label}: ${credit}`, smallCopy(id)),
        )}
        {images.map((image) => thumbnail(image.name, image.label, image.label, image.thumbnail))}
      </div>
      {chips.length > 0 && (
        <div className="chips">
          {chips.map(([id, label], i) => (
            <label key={i}>
              {input(id)}
              {label}
            </label>
          ))}
        </div>
      )}
      <div className="buttons">
        <FileButton multiple={several || Boolean(group)} onFiles={(given) => add(given, slot)}>
          {several ? 'Add your images' : 'Add your image'}
        </FileButton>
        {children ?? <span className="hint">or drop, or paste</span>}
      </div>
      {owned.length > 0 && <ImageOptions own={owned[0]} onChange={reread} />}
      {asking ? (
        <ArrayPicker {...asking} several={several || Boolean(group)} />
      ) : (
        <TaskStatus task={task} doing="Reading" />
      )}
    </fieldset>
  );
}
