- name: Describe a site with a prefix and an address
  hosts: localhost
  gather_facts: false
  vars:
    url: "{{ lookup('env', 'NETBOX_API') }}"
    token: "{{ lookup('env', 'NETBOX_TOKEN') }}"
  tasks:
    - netbox.netbox.netbox_site:
        netbox_url: '{{ url }}'
        netbox_token: '{{ token }}'
        data: { name: Playbook, status: Planned, latitude: 59.9, region: europe, tags: [alpha] }
    - netbox.netbox.netbox_prefix:
        netbox_url: '{{ url }}'
        netbox_token: '{{ token }}'
        data: { prefix: 203.0.113.0/24, status: Reserved, description: From a playbook }
    - netbox.netbox.netbox_ip_address:
        netbox_url: '{{ url }}'
        netbox_token: '{{ token }}'
        data:
          address: 203.0.113.7/24
          dns_name: seven.example.net
          assigned_object: { name: GigabitEthernet0/0/1, device: dmi01-akron-rtr01 }
