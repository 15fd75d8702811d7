import { useId } from 'react';
import type { ChoiceParam } from '../../src/figures/spec/params.ts';
import { Name } from './Name.tsx';

/** The most characters of labels that fit side by side. */
const ROW_LENGTH = 32;

export function Choice({
  spec,
  value,
  onChange,
}: {
  spec: ChoiceParam;
  value: string;
  onChange: (value: string) => void;
}) {
  const id = useId();
  const options = Object.entries(spec.options);
  if (Object.values(spec.options).join('  ').length > ROW_LENGTH) {
    return (
      <label className="control">
        <Name spec={spec} />
        <select autoComplete="off" value={value} onChange={(event) => onChange(event.target.value)}>
          {options.map(([option, label]) => (
            <option key={option} value={option}>
              {label}
            </option>
          ))}
        </select>
      </label>
    );
  }
  return (
    <fieldset className="control">
      <legend>
        <Name spec={spec} />
      </legend>
      <div className="segments">
        {options.map(([option, label]) => (
          <label key={option}>
            <input
              type="radio"
              autoComplete="off"
              name={id}
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
