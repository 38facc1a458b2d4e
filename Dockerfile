FROM eclipse-temurin:17-jdk AS build
WORKDIR /build
COPY .mvn .mvn
COPY mvnw pom.xml app.yml ./
COPY docs/rules docs/rules
COPY src/build src/build
COPY src/main src/main
RUN ./mvnw -B -q -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 agentsmd && install -d -o agentsmd -m 700 /data
COPY --from=build /build/target/agentsmd.jar /opt/agentsmd.jar
COPY src/dist/lib/server.options /opt/server.options
USER 10001
ENV AGENTSMD_DATA_DIR=/data PORT=3000
VOLUME /data
EXPOSE 3000
# Bash can speak this much HTTP, which spares the image a client.
HEALTHCHECK --start-period=20s CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$PORT && printf 'GET /healthz HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '^HTTP/1.. 200' <&3"]
ENTRYPOINT ["java", "@/opt/server.options", "-jar", "/opt/agentsmd.jar"]
CMD ["serve"]
