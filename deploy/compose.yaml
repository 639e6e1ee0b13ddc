# POSTGRES_PASSWORD=… docker compose -f deploy/compose.yaml up --build
x-plinth: &plinth
  build: ..
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    DATABASE_URL: postgres://plinth:${POSTGRES_PASSWORD:?Choose a password of letters and digits}@postgres/plinth
  # The generated keys and the images, which all parts share.
  volumes: [data:/data]
  depends_on:
    postgres: { condition: service_healthy }

services:
  gateway:
    <<: *plinth
    command: serve --host 0.0.0.0 --role gateway
    ports: ['127.0.0.1:8000:8000']
  worker:
    <<: *plinth
    command: serve --role worker
  postgres:
    image: postgres:17
    command: postgres -c max_locks_per_transaction=256
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: plinth
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U plinth
      interval: 5s

volumes:
  data:
  postgres:
