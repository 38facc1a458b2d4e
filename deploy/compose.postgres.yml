# Two replicas on one PostgreSQL, behind a proxy that also obtains the TLS certificate.
services:
  agentsmd:
    build: ..
    restart: unless-stopped
    stop_grace_period: 30s
    deploy:
      replicas: 2
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      DATABASE_URL: postgres://agentsmd:${POSTGRES_PASSWORD:?Choose a password of letters and digits}@postgres/agentsmd
      GITHUB_API_URL: ${GITHUB_API_URL:-}
      GITHUB_APP_ID: ${GITHUB_APP_ID:?}
      GITHUB_PRIVATE_KEY: ${GITHUB_PRIVATE_KEY:?}
      GITHUB_WEBHOOK_SECRET: ${GITHUB_WEBHOOK_SECRET:?}
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: agentsmd
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "agentsmd"]
      interval: 5s
    volumes: ["postgres:/var/lib/postgresql/data"]
  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    environment:
      PUBLIC_HOST: ${PUBLIC_HOST:?Set PUBLIC_HOST to this server's public host name}
    volumes: ["./Caddyfile:/etc/caddy/Caddyfile:ro", "certificates:/data"]
volumes:
  postgres:
  certificates:
