export interface Wavelength {
  readonly label: string;
  readonly wavelength_nm: number;
}

const LIGHT_NM_THZ = 299_792.458;

/** Frequencies are whole gigahertz, so that labels are exact. */
function dense(
  count: number,
  firstGhz: number,
  stepGhz: number,
  labelOf: (ghz: number) => string,
): Wavelength[] {
  return Array.from({ length: count }, (_, at) => {
    const ghz = firstGhz + at * stepGhz;
    return { label: labelOf(ghz), wavelength_nm: Math.round((LIGHT_NM_THZ * 100_000) / ghz) / 100 };
  });
}

const inC = (ghz: number): string => `C${(ghz - 190_000) / 100}`;
const inL = (ghz: number): string => `L${(ghz / 1000).toFixed(2)}`;

const GRIDS: Readonly<Record<string, readonly Wavelength[]>> = {
  dwdm_c_100ghz: dense(44, 192_100, 100, inC),
  dwdm_c_50ghz: dense(88, 192_100, 50, inC),
  dwdm_l_100ghz: dense(72, 184_500, 100, inL),
  dwdm_l_50ghz: dense(143, 184_500, 50, inL),
  cwdm: Array.from({ length: 18 }, (_, at) => ({
    label: `CWDM-${1270 + 20 * at}`,
    wavelength_nm: 1270 + 20 * at,
  })),
};

const ALIASES: Readonly<Record<string, string>> = {
  dwdm_100ghz: 'dwdm_c_100ghz',
  dwdm_50ghz: 'dwdm_c_50ghz',
};

export const gridNamed = (name: string): string => ALIASES[name] ?? name;

/** In the order of their positions. */
export const wavelengthsOf = (grid: string): readonly Wavelength[] => GRIDS[gridNamed(grid)] ?? [];
