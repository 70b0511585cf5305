server:
  port: 1
  host: &host example.com
  read: { a.yaml: true }
