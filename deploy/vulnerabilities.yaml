# What is known of advisories against Plinth's dependencies, as OpenVEX statements without their
# `products`. The build puts them in dist/openvex.json. None has been assessed. For example:
#
# - vulnerability: { name: <the advisory's ID> }
#   status: not_affected
#   justification: vulnerable_code_not_in_execute_path
[]
