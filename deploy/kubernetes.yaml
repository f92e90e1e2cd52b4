# Build and push the image, put its name below, and route your ingress to the service. The secrets:
#   kubectl create secret generic compound-bot-http --from-literal=DISCORD_PUBLIC_KEY=... \
#     --from-literal=SLACK_BOT_TOKEN=... --from-literal=SLACK_SIGNING_SECRET=...
#   kubectl create secret generic compound-bot-gateway --from-literal=DISCORD_TOKEN=...
apiVersion: apps/v1
kind: Deployment
metadata: { name: compound-bot-http }
spec:
  replicas: 2
  selector: { matchLabels: { app: compound-bot-http } }
  template:
    metadata: { labels: { app: compound-bot-http } }
    spec:
      securityContext: { runAsNonRoot: true }
      containers:
        - name: bot
          image: compound-bot:1.0.0
          envFrom: [{ secretRef: { name: compound-bot-http } }]
          readinessProbe: { httpGet: { path: /healthz, port: 3000 } }
          # Gives the service time to stop sending requests before the bot stops taking them.
          lifecycle: { preStop: { exec: { command: [sleep, "5"] } } }
          resources: { requests: { cpu: 100m, memory: 256Mi } }
---
apiVersion: v1
kind: Service
metadata: { name: compound-bot }
spec:
  selector: { app: compound-bot-http }
  ports: [{ port: 80, targetPort: 3000 }]
---
# Discord's mentions and DMs. Never two at once: each would answer.
apiVersion: apps/v1
kind: Deployment
metadata: { name: compound-bot-gateway }
spec:
  replicas: 1
  strategy: { type: Recreate }
  selector: { matchLabels: { app: compound-bot-gateway } }
  template:
    metadata: { labels: { app: compound-bot-gateway } }
    spec:
      securityContext: { runAsNonRoot: true }
      containers:
        - name: bot
          image: compound-bot:1.0.0
          envFrom: [{ secretRef: { name: compound-bot-gateway } }]
          # Not a liveness probe: a restart does not mend an outage at Discord.
          readinessProbe: { httpGet: { path: /healthz, port: 3000 } }
          resources: { requests: { cpu: 100m, memory: 256Mi } }
