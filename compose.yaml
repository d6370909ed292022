# POSTGRES_PASSWORD comes from the environment or from a .env file beside this one. See docs/operations.md.
services:
  voluta:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    ports:
      - 127.0.0.1:3000:3000
    environment:
      DATABASE_URL: postgresql://voluta@postgres:5432/voluta
      # Kept out of the URL, where special characters would need encoding.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your choice}
      VOLUTA_ADMIN_KEY:
      VOLUTA_CORS_ORIGINS:
      VOLUTA_FRAME_ANCESTORS:
      VOLUTA_LOG_LEVEL:
      VOLUTA_LTI_TIMEOUT_SECONDS:
      VOLUTA_PUBLIC:
      VOLUTA_PUBLIC_URL:
      VOLUTA_RATE_LIMIT:
      VOLUTA_TRUST_PROXY:
      VOLUTA_WARM_WORKERS:
      VOLUTA_WORK_SECONDS:
      VOLUTA_WORKERS:
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: voluta
      POSTGRES_DB: voluta
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your choice}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the image's first start runs a temporary server on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=voluta]
      interval: 2s
      retries: 30

volumes:
  postgres:
