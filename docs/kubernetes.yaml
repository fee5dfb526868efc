# Stateless replicas behind a Service. Push the image to your registry, name it below, then:
#   kubectl apply -f docs/kubernetes.yaml
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ssml-normalizer
spec:
  # No `replicas`: the autoscaler owns it.
  selector:
    matchLabels: { app: ssml-normalizer }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app: ssml-normalizer }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      # Longer than DRAIN_DELAY_MS plus DRAIN_TIMEOUT_MS.
      terminationGracePeriodSeconds: 45
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app: ssml-normalizer }
      containers:
        - name: ssml-normalizer
          image: ssml-normalizer:0.1.0
          ports:
            - { name: http, containerPort: 8080 }
          env:
            # Go on serving while the cluster takes the pod out of its routes.
            - { name: DRAIN_DELAY_MS, value: "5000" }
            # One core for small prompts and one for large documents.
            - { name: WORKER_THREADS, value: "1" }
            - name: API_KEYS
              valueFrom:
                secretKeyRef: { name: ssml-normalizer, key: api-keys, optional: true }
          resources:
            requests: { cpu: 500m, memory: 512Mi }
            # Above the worst case of the default limits: see Memory in docs/operation.md.
            limits: { cpu: "2", memory: 1280Mi }
          readinessProbe:
            httpGet: { path: /ready, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
          livenessProbe:
            httpGet: { path: /health, port: http }
            initialDelaySeconds: 5
            periodSeconds: 10
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
---
apiVersion: v1
kind: Service
metadata:
  name: ssml-normalizer
spec:
  selector: { app: ssml-normalizer }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: ssml-normalizer
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: ssml-normalizer }
  minReplicas: 2
  maxReplicas: 20
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ssml-normalizer
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: ssml-normalizer }
