plugin: netbox.netbox.nb_inventory
group_by: [sites, device_roles]
interfaces: true
config_context: true
query_filters:
  - status: active
