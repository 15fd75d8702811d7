import { useId } from 'react';
import type { ImageParam, ImagesParam } from '../../src/figures/spec/params.ts';
import { PHOTOGRAPHS } from '../../src/figures/spec/photographs.ts';
import { Name } from './Name.tsx';

interface Props {
  spec: ImageParam | ImagesParam;
  chosen: readonly string[];
  onChange: (names: string[]) => void;
}

export function ImagePicker({ spec, chosen, onChange }: Props) {
  const id = useId();
  const several = spec.kind === 'images';
  const input = (name: string) => (
    <input
      type={several ? 'checkbox' : 'radio'}
      name={id}
      checked={chosen.includes(name)}
      onChange={({ target }) =>
        onChange(several ? (target.checked ? [...chosen, name] : chosen.filter((other) => other !== name)) : [name])
      }
    />
  );
  return (
    <fieldset className="control">
      <legend>
        <Name spec={spec} />
      </legend>
      <div className="thumbnails">
        {Object.entries(PHOTOGRAPHS).map(([name, { label, credit }]) => (
          <label key={name} title={`${label}: ${credit}`}>
            {input(name)}
            <img src={`images/thumbnails/${name}.png`} alt={label} width={64} height={64} loading="lazy" />
          </label>
        ))}
      </div>
      {spec.generated && (
        <div className="chips">
          {Object.entries(spec.generated).map(([name, label]) => (
            <label key={name}>
              {input(name)}
              {label}
            </label>
          ))}
        </div>
      )}
    </fieldset>
  );
}
