package org.stockade.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.HexFormat;
import java.util.Optional;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.stockade.core.InputException;

/**
 * The certificate for localhost. It signs itself and is not an authority, so trusting it gives
 * nothing away: its key cannot vouch for any other site.
 */
public record LocalCertificate(KeyStore store, X509Certificate certificate) {
  /** The file's permissions guard the key; the format merely demands a password. */
  public static final String PASSWORD = "stockade";

  private static final String ALIAS = "localhost";

  /** macOS refuses a server certificate that lasts over 825 days. */
  private static final Duration LIFETIME = Duration.ofDays(800);

  private static final Duration RENEWAL = Duration.ofDays(60);

  /** The public part, for the system's trust store. */
  public static Path file(Path data) {
    return data.resolve("localhost.crt");
  }

  /** Empty if there is none, or none that can be read. */
  public static Optional<LocalCertificate> load(Path data) {
    try (InputStream in = Files.newInputStream(data.resolve("localhost.p12"))) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, PASSWORD.toCharArray());
      return store.getCertificate(ALIAS) instanceof X509Certificate found
          ? Optional.of(new LocalCertificate(store, found))
          : Optional.empty();
    } catch (IOException | GeneralSecurityException e) {
      return Optional.empty();
    }
  }

  /** The stored certificate, or a new one if that is missing or near its end. */
  public static LocalCertificate ensure(Path data, Instant now) {
    try {
      Optional<LocalCertificate> stored = load(data).filter(found -> !found.needsRenewal(now));
      LocalCertificate current = stored.isPresent() ? stored.get() : create(now);
      if (stored.isEmpty()) {
        current.save(data);
      }
      String pem =
          "-----BEGIN CERTIFICATE-----\n"
              + Base64.getMimeEncoder(64, new byte[] {'\n'})
                  .encodeToString(current.certificate.getEncoded())
              + "\n-----END CERTIFICATE-----\n";
      if (!Files.exists(file(data)) || !Files.readString(file(data), ISO_8859_1).equals(pem)) {
        Files.writeString(file(data), pem);
      }
      return current;
    } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
      throw new InputException(
          "Cannot store the certificate in "
              + data
              + "; make that folder writable, or name another in STOCKADE_HOME");
    }
  }

  public Instant expires() {
    return certificate.getNotAfter().toInstant();
  }

  public boolean needsRenewal(Instant now) {
    return now.plus(RENEWAL).isAfter(expires())
        || now.isBefore(certificate.getNotBefore().toInstant());
  }

  /** The name by which Windows and macOS know a certificate. */
  public String thumbprint() {
    try {
      return HexFormat.of()
          .withUpperCase()
          .formatHex(MessageDigest.getInstance("SHA-1").digest(certificate.getEncoded()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private static LocalCertificate create(Instant now)
      throws GeneralSecurityException, IOException, OperatorCreationException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(2048);
    KeyPair keys = generator.generateKeyPair();
    X500Name name = new X500Name("O=Stockade,CN=localhost");
    GeneralName[] hosts = {
      new GeneralName(GeneralName.dNSName, "localhost"),
      new GeneralName(GeneralName.iPAddress, "127.0.0.1"),
      new GeneralName(GeneralName.iPAddress, "::1")
    };
    X509v3CertificateBuilder builder =
        new JcaX509v3CertificateBuilder(
                name,
                new BigInteger(120, new SecureRandom()).add(BigInteger.ONE),
                Date.from(now.minus(Duration.ofDays(1))),
                Date.from(now.plus(LIFETIME)),
                name,
                keys.getPublic())
            .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
            .addExtension(
                Extension.keyUsage,
                true,
                new KeyUsage(KeyUsage.digitalSignature | KeyUsage.keyEncipherment))
            .addExtension(
                Extension.extendedKeyUsage,
                false,
                new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))
            .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(hosts));
    X509Certificate certificate =
        new JcaX509CertificateConverter()
            .getCertificate(
                builder.build(
                    new JcaContentSignerBuilder("SHA256withRSA").build(keys.getPrivate())));
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry(
        ALIAS, keys.getPrivate(), PASSWORD.toCharArray(), new Certificate[] {certificate});
    return new LocalCertificate(store, certificate);
  }

  /** A temporary file is made readable by its owner alone, and keeps that when moved. */
  private void save(Path data) throws IOException, GeneralSecurityException {
    Path draft = Files.createTempFile(Files.createDirectories(data), "localhost", ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        store.store(out, PASSWORD.toCharArray());
      }
      Files.move(draft, data.resolve("localhost.p12"), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
