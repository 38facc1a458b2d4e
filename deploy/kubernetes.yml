# Two replicas on a PostgreSQL of your own. Set the image and the host, and create the secret first:
#   kubectl create secret generic agentsmd --from-literal=DATABASE_URL=... --from-literal=GITHUB_APP_ID=... \
#     --from-literal=GITHUB_WEBHOOK_SECRET=... --from-file=GITHUB_PRIVATE_KEY=key.pem
# For Enterprise Server, add GITHUB_API_URL to it.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: agentsmd
spec:
  replicas: 2
  selector:
    matchLabels: { app: agentsmd }
  template:
    metadata:
      labels: { app: agentsmd }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      containers:
        - name: agentsmd
          image: agentsmd:0.1.0
          envFrom:
            - secretRef: { name: agentsmd }
          ports:
            - { name: http, containerPort: 3000 }
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet: { path: /healthz, port: http }
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            timeoutSeconds: 5
          resources:
            requests: { cpu: 250m, memory: 384Mi }
            limits: { memory: 1Gi }
          securityContext:
            runAsNonRoot: true
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata:
  name: agentsmd
spec:
  selector: { app: agentsmd }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: agentsmd
spec:
  tls:
    - { hosts: [agentsmd.example.com], secretName: agentsmd-tls }
  rules:
    - host: agentsmd.example.com
      http:
        paths:
          - path: /webhook
            pathType: Exact
            backend:
              service: { name: agentsmd, port: { name: http } }
