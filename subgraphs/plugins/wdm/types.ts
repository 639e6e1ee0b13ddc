/** A port or a cable. One that the caller may not view has no ID. */
export interface TraceItem {
  readonly type: string;
  readonly id: number | null;
  readonly name: string;
  readonly url?: string;
  /** The device or circuit that a port belongs to. */
  readonly parent?: string;
  readonly color?: string;
  readonly status?: string;
}

export interface TraceElement {
  readonly sequence: number;
  readonly node_id: number | null;
  readonly node_name: string;
  readonly channel_id: number | null;
  readonly status?: string;
  readonly mux_port: TraceItem | null;
  readonly demux_port: TraceItem | null;
}

export interface Trace {
  readonly wavelength_path_id: number | null;
  readonly label: string;
  readonly wavelength_nm: number | null;
  readonly is_complete: boolean;
  readonly is_active: boolean;
  readonly is_valid: boolean;
  readonly elements: readonly TraceElement[];
  readonly cable_segments: readonly {
    readonly from_sequence: number;
    readonly to_sequence: number;
    readonly items: readonly TraceItem[];
  }[];
}

export interface Stitch {
  readonly service_id: number;
  readonly service_name: string;
  readonly status: string;
  readonly paths: readonly Trace[];
}
