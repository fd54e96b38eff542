# A nightly Mainstay run with the Kubeflow Spark operator. Untried: it has not been run on Kubernetes.
#
# The image is Spark 3.5 or 4 on Java 17 or later, with mainstay.jar added. The volume must be
# ReadWriteMany, with working symbolic links and file locks, such as NFS 4.
apiVersion: sparkoperator.k8s.io/v1beta2
kind: ScheduledSparkApplication
metadata:
  name: mainstay
spec:
  schedule: "30 2 * * *"
  concurrencyPolicy: Forbid
  template:
    type: Java
    mode: cluster
    image: registry.example.com/mainstay:1.0.0
    sparkVersion: "3.5.10"
    mainClass: dev.mainstay.jobs.cli.Main
    mainApplicationFile: local:///opt/mainstay/mainstay.jar
    arguments: [run, --input, /data/exports, --output, /data/mainstay]
    restartPolicy:
      type: OnFailure
      onFailureRetries: 2
      onFailureRetryInterval: 900
    volumes:
      - name: data
        persistentVolumeClaim:
          claimName: plant-data
    driver:
      cores: 1
      memory: 2g
      serviceAccount: spark
      volumeMounts:
        - { name: data, mountPath: /data }
    executor:
      instances: 2
      cores: 2
      memory: 4g
      volumeMounts:
        - { name: data, mountPath: /data }
