# From the project's root: docker compose -f deploy/compose.yaml --env-file .env up --build
# Put TLS in front of port 8080. Drop `gateway` if you do not use Discord's mentions and DMs.
x-bot: &bot
  build: ..
  # A refused token exits with 78, and restarting without end could get it reset.
  restart: on-failure:5
  read_only: true

x-answers: &answers
  CHARTS: ${CHARTS:-}
  QUICKCHART_URL: ${QUICKCHART_URL:-}
  CURRENCY: ${CURRENCY:-}
  LOCALE: ${LOCALE:-}
  RATE_LIMIT: ${RATE_LIMIT:-}

services:
  http:
    <<: *bot
    deploy:
      replicas: 2
    environment:
      <<: *answers
      DISCORD_PUBLIC_KEY: ${DISCORD_PUBLIC_KEY:-}
      SLACK_BOT_TOKEN: ${SLACK_BOT_TOKEN:-}
      SLACK_SIGNING_SECRET: ${SLACK_SIGNING_SECRET:-}

  # Exactly one: two would answer each mention twice.
  gateway:
    <<: *bot
    environment:
      <<: *answers
      DISCORD_TOKEN: ${DISCORD_TOKEN:-}
      DISCORD_GUILD_ID: ${DISCORD_GUILD_ID:-}

  nginx:
    image: nginx:stable-alpine
    restart: unless-stopped
    depends_on: [http]
    ports: ["8080:8080"]
    volumes: ["./nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
