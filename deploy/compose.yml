# One machine, with the embedded database. Put a TLS proxy or a tunnel in front of port 3000.
# `docker compose logs` shows the setup link.
services:
  agentsmd:
    build: ..
    restart: unless-stopped
    stop_grace_period: 30s
    ports: ["3000:3000"]
    environment:
      PUBLIC_URL: ${PUBLIC_URL:?Set PUBLIC_URL to the address at which GitHub reaches this server}
    volumes: ["data:/data"]
volumes:
  data:
