export interface Named {
  readonly id: string;
  readonly display: string;
}

export interface Channel {
  readonly id: string;
  readonly label: string;
  readonly grid_position: number;
  readonly wavelength_nm: number | string;
  readonly status: string;
  readonly mux: Named | null;
  readonly demux: Named | null;
}

export interface NodeData {
  readonly id: string;
  readonly grid: string;
  readonly last_updated: string;
  readonly channels: readonly Channel[];
  readonly device: {
    readonly frontports: readonly Named[];
    readonly device_type: { readonly wdm_profile: { readonly fiber_type: string } | null } | null;
  } | null;
}

export type Side = 'mux' | 'demux';

/** By channel ID, the IDs of its ports. */
export type Mapping = Readonly<Record<string, Readonly<Record<Side, string | null>>>>;
