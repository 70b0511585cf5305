server:
  port: 8902
  host: 127.0.0.1
  users:
    - { name: Ada, email: ada@example.org, admin: true }
    - guests.yaml # a file in place of an object; its list is spliced in
  cors: # a plugin's section, inside its host's
    origin: https://example.org

cache:
  directory: .cache # relative to this file
  ttl: 2s
