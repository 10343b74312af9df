package pl.zdroj.delivery.ksef.client;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** One session's AES key and initialisation vector. */
final class SessionKey {
    private static final SecureRandom RANDOM = new SecureRandom();

    final byte[] key = random(32);
    final byte[] vector = random(16);

    private static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    /** The vector is not prepended to the result, although the Ministry's documentation once said so. */
    byte[] encrypt(byte[] plain, int from, int length) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(vector));
            return cipher.doFinal(plain, from, length);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has AES", e);
        }
    }
}
