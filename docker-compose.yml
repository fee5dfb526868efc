services:
  ssml-normalizer:
    build: .
    image: ssml-normalizer
    ports:
      # Reachable from this machine only. Set API_KEYS before you publish it further.
      - "127.0.0.1:${PORT:-8080}:8080"
    environment:
      # docs/operation.md lists every setting. An empty one takes its default.
      LOG_LEVEL: ${LOG_LEVEL:-}
      API_KEYS: ${API_KEYS:-}
      PROCESSES: ${PROCESSES:-}
    # Above the worst case of one process (Memory in docs/operation.md). Multiply it by PROCESSES.
    mem_limit: ${MEMORY_LIMIT:-1280m}
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped
    # Longer than DRAIN_TIMEOUT_MS, so that a stop loses no request.
    stop_grace_period: 40s
