/** A small network, in an order in which nothing could be created. */
export const NETWORK = `
dcim.cable:
  - a_terminations: [{ object_type: dcim.interface, device: leaf-1, name: eth0 }]
    b_terminations: [{ object_type: dcim.frontport, device: panel, name: F1 }]
  - a_terminations: [{ object_type: dcim.rearport, device: panel, name: R1 }]
    b_terminations: [{ object_type: dcim.interface, device: leaf-2, name: eth0 }]
    label: uplink
ipam.ipaddress:
  - { address: 10.0.0.1/24, device: leaf-1, interface: eth0, tags: [core] }
  - { address: 10.0.0.2/24, device: leaf-2, interface: eth0, nat_inside: 10.0.0.1/24 }
interfaces:
  - { device: leaf-1, name: eth1, lag: bond0, mode: tagged, tagged_vlans: [users, voice] }
  - { device: leaf-1, name: bond0, type: lag }
  - { device: leaf-2, name: br0, type: virtual, bridge: br1 }
  - { device: leaf-2, name: br1, type: virtual, bridge: br0 }
dcim.frontport:
  - { device: panel, name: F1, type: lc, rear_port: R1 }
dcim.rearport:
  - { device: panel, name: R1, type: lc }
x-switch: &switch { site: Oslo, role: leaf, device_type: X1, rack: R1, face: front }
dcim.device:
  - { <<: *switch, name: leaf-1, position: 1, primary_ip4: 10.0.0.1/24, cf_cost: 10, virtual_chassis: stack, vc_position: 1 }
  - { <<: *switch, name: leaf-2, position: 2, tags: [core], serial: 010 }
  - { <<: *switch, name: panel, position: 3 }
dcim.virtualchassis:
  - { name: stack, master: leaf-1 }
dcim.interfacetemplate:
  - { device_type: X1, name: eth0, type: 1000base-t }
  - { device_type: X1, name: eth1, type: 1000base-t }
ipam.prefix:
  - { prefix: 10.0.0.0/16 }
  - { prefix: 10.0.0.0/24, site: Oslo, vlan: users }
ipam.vlan:
  - { vid: 10, name: users }
  - { vid: 20, name: voice }
ipam.vrf: [{ name: blue }]
virtualization.virtualmachine: [{ name: web, site: Oslo }]
dcim.rack:
  - { name: R1, site: Oslo, location: Cage }
dcim.location:
  - { name: Cage, slug: cage, site: Oslo, parent: Hall }
  - { name: Hall, slug: hall, site: Oslo }
dcim.site:
  - { name: Oslo, slug: oslo, region: Norway }
  - { name: Bergen, slug: bergen }
dcim.region:
  - { name: Norway, slug: norway, parent: Europe }
  - { name: Europe, slug: europe }
dcim.devicetype: [{ manufacturer: Acme, model: X1, slug: x1 }]
dcim.manufacturer: [{ name: Acme, slug: acme }]
dcim.devicerole: [{ name: Leaf, slug: leaf }]
extras.tag: [{ name: core, slug: core }]
extras.customfield: [{ name: cost, type: integer, object_types: [dcim.device] }]
`;
