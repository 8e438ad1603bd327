using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Tutor.Formulas;

namespace Tutor.App.Operations;

/// <summary>The certificate for HTTPS, with the chain that came in its file.</summary>
internal sealed record Certificate(X509Certificate2 Own, X509Certificate2Collection Chain)
{
    /// <summary>Null where the settings name none. Paths count from the data folder.</summary>
    public static Certificate? Of(IConfiguration settings, DataFolder data, string urls)
    {
        var named = settings.GetSection("Certificate");
        var (hasFile, hasHttps) = (
            !string.IsNullOrEmpty(named["File"]),
            urls.Contains("https://", StringComparison.OrdinalIgnoreCase)
        );
        if (hasFile && !hasHttps && !settings.GetSection("Kestrel").Exists())
        {
            throw HalfSet();
        }

        var file = data.PathOf(named["File"] ?? "");
        var keyFile = named["KeyFile"] is { Length: > 0 } key ? data.PathOf(key) : null;
        try
        {
            return hasFile
                ? Read(file, keyFile, named["Password"] is { Length: > 0 } password ? password : null)
                : null;
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw new BadInputException(
                $"Не удалось прочитать сертификат {file} с его ключом: {failure.Message}",
                $"Cannot read the certificate {file} with its key: {failure.Message}"
            );
        }
    }

    public static BadInputException HalfSet() =>
        new(
            "Для HTTPS нужны и настройка Certificate:File, и адрес в Urls вида https://0.0.0.0:443.",
            "HTTPS needs both the setting Certificate:File and an address in Urls like https://0.0.0.0:443."
        );

    public void Apply(HttpsConnectionAdapterOptions https) =>
        (https.ServerCertificate, https.ServerCertificateChain) = (Own, Chain);

    private static Certificate Read(string file, string? keyFile, string? password)
    {
        X509Certificate2Collection chain = [];
        chain.ImportFromPemFile(file);
        if (chain.Count == 0)
        {
            chain = X509CertificateLoader.LoadPkcs12CollectionFromFile(file, password);
            return new(
                chain.FirstOrDefault(one => one.HasPrivateKey)
                    ?? throw new CryptographicException("It has no private key."),
                chain
            );
        }

        using var own = password is null
            ? X509Certificate2.CreateFromPemFile(file, keyFile)
            : X509Certificate2.CreateFromEncryptedPemFile(file, password, keyFile);

        // Windows cannot serve with a key that came straight from PEM.
        return new(X509CertificateLoader.LoadPkcs12(own.Export(X509ContentType.Pkcs12), password: null), chain);
    }
}
