/** By field: the adapter that resolves it, and its type where that adapter is Plinth's own. */
export const REFERENCES: Readonly<Record<string, readonly [adapter: string, type: string]>> = {
  circuit_id: ['circuits', 'circuits.circuit'],
  provider_id: ['circuits', 'circuits.provider'],
  circuit_type_id: ['circuits', 'circuits.circuittype'],
  location_a_id: ['locations', 'dcim.site'],
  location_b_id: ['locations', 'dcim.site'],
};

export const BUILTIN_ADAPTERS = '{ builtin: service_order_builtin_adapters }';
