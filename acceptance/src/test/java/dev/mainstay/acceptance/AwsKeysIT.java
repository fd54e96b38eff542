package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Which made-up key signs a request. One local server stands for STS, and for an S3 that refuses.
 */
class AwsKeysIT {
  private static final String ROLE_KEYS =
      """
      <AssumeRoleWithWebIdentityResponse><AssumeRoleWithWebIdentityResult><Credentials>
        <AccessKeyId>of-the-role</AccessKeyId><SecretAccessKey>made-up</SecretAccessKey>
        <SessionToken>made-up</SessionToken><Expiration>2999-01-01T00:00:00Z</Expiration>
      </Credentials></AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>
      """;

  @TempDir Path temp;

  private final List<String> signatures = new CopyOnWriteArrayList<>();
  private LocalService amazon;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(
        temp.resolve("credentials"),
        "[plant]\naws_access_key_id = of-the-profile\naws_secret_access_key = made-up\n");
    amazon =
        new LocalService(
            call -> {
              if (call.getRequestMethod().equals("POST")) {
                return new LocalService.Answer(200, ROLE_KEYS);
              }
              signatures.add(call.getRequestHeaders().getFirst("Authorization"));
              return new LocalService.Answer(403, "<Error><Code>AccessDenied</Code></Error>");
            });
  }

  @AfterEach
  void stop() {
    amazon.close();
  }

  @Test
  void aProfileSigns() {
    check("").env("AWS_PROFILE", "plant").run().exited(2);

    assertThat(signatures).isNotEmpty().allMatch(each -> each.contains("=of-the-profile/"));
  }

  @Test
  void aWebIdentitySigns() throws IOException {
    check("")
        .env("AWS_WEB_IDENTITY_TOKEN_FILE", Files.writeString(temp.resolve("token"), "made-up"))
        .env("AWS_ROLE_ARN", "arn:aws:iam::000000000000:role/made-up")
        .run()
        .exited(2);

    assertThat(signatures).isNotEmpty().allMatch(each -> each.contains("=of-the-role/"));
  }

  @Test
  void aProfileThatTheSettingsPassOverIsNamed() {
    Command command =
        check(
            " -Dspark.hadoop.fs.s3a.aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider");

    assertThat(command.env("AWS_PROFILE", "plant").run().exited(2).err())
        .contains("S3A does not read AWS_PROFILE");
  }

  private Command check(String options) {
    Command command = Command.of(Archive.LAUNCHER, "check", "--input", "s3a://plant/exports");
    System.getenv().keySet().stream()
        .filter(name -> name.startsWith("AWS_"))
        .forEach(command::without);
    return command
        .env("AWS_EC2_METADATA_DISABLED", true)
        .env("AWS_SHARED_CREDENTIALS_FILE", temp.resolve("credentials"))
        .env("AWS_CONFIG_FILE", temp.resolve("none"))
        .env("AWS_REGION", "us-east-1")
        .env("AWS_ENDPOINT_URL", amazon.url())
        .env(
            "MAINSTAY_JAVA_OPTS",
            "-XX:TieredStopAtLevel=1 -Dspark.hadoop.fs.s3a.path.style.access=true"
                + " -Dspark.hadoop.fs.s3a.endpoint.region=us-east-1 -Dspark.hadoop.fs.s3a.endpoint="
                + amazon.url()
                + options);
  }
}
