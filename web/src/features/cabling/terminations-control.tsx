import {
  capitalised,
  Choose,
  controlLabels,
  type ControlProps,
  findType,
  listOf,
  ObjectPicker,
  type Params,
  typeOptions,
} from '@console';
import { type ReactNode, useState } from 'react';
import { useWhole } from '../../forms/link-controls.tsx';
import './cabling.css';
import { USUAL_PEERS } from './port-types.ts';

const HOLDERS: Readonly<Record<string, [type: string, filter: string]>> = {
  'dcim.powerfeed': ['dcim.powerpanel', 'power_panel_id'],
  'circuits.circuittermination': ['circuits.circuit', 'circuit_id'],
};

const typeIn = (references: readonly string[]): string | undefined => references[0]?.split(':')[0];

/** One end of a cable: a type of port, what the ports are on, and the free ones of those. */
export default function TerminationsControl(props: ControlProps): ReactNode {
  const { field, value, drafts, onChange } = props;
  const references = listOf(value);
  const other = typeIn(
    listOf(drafts[field.name === 'a_terminations' ? 'b_terminations' : 'a_terminations']),
  );
  const [chosenType, setType] = useState<string>();
  const key = typeIn(references) ?? chosenType ?? USUAL_PEERS[other ?? ''] ?? 'dcim.interface';
  const [holderType, filter] = HOLDERS[key] ?? ['dcim.device', 'device_id'];
  const [holder, setHolder] = useWhole(
    key,
    references[0]?.split(':')[1],
    filter.replace(/_id$/, ''),
  );
  const side = `${field.name.charAt(0).toUpperCase()} end`;
  const params: Params = {
    [filter]: holder,
    occupied: 'false',
    ...(key === 'dcim.interface' && { kind: 'physical' }),
  };
  return (
    <div className="cable-end wide">
      <Choose
        label={side}
        required
        options={typeOptions(field.targets ?? []).map(({ value, label }) => ({ value, label }))}
        value={[key]}
        onChange={([next]) => {
          setType(next);
          setHolder(undefined);
          onChange([]);
        }}
      />
      <div data-start>
        <ObjectPicker
          type={holderType}
          label={capitalised(findType(holderType)!.name)}
          placeholder="Any"
          value={holder}
          onChange={(ids) => {
            setHolder(ids);
            setType(key);
            onChange([]);
          }}
        />
      </div>
      <ObjectPicker
        {...controlLabels(props)}
        label={capitalised(findType(key)!.plural)}
        description={undefined}
        type={key}
        params={params}
        multiple
        value={references.map((reference) => reference.split(':')[1]!)}
        onChange={(ids) => {
          setType(key);
          onChange(ids.map((id) => `${key}:${id}`));
        }}
      />
    </div>
  );
}
