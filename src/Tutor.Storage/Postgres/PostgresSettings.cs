using Npgsql;
using Tutor.Formulas;

namespace Tutor.Storage.Postgres;

internal static class PostgresSettings
{
    // Three instances stay within PostgreSQL's default of 100 connections.
    private const int DefaultPoolSize = 25;

    /// <summary>The connection string, with Tutor's defaults for what it leaves out.</summary>
    public static NpgsqlConnectionStringBuilder Read(string connectionString)
    {
        try
        {
            var settings = new NpgsqlConnectionStringBuilder(connectionString);
            if (!settings.ShouldSerialize("Maximum Pool Size"))
            {
                settings.MaxPoolSize = DefaultPoolSize;
            }

            // Npgsql would try Kerberos first, and complain on a host that lacks its library.
            if (!settings.ShouldSerialize("GSS Encryption Mode"))
            {
                settings.GssEncryptionMode = GssEncryptionMode.Disable;
            }

            return settings;
        }
        catch (Exception failure) when (failure is ArgumentException or KeyNotFoundException or FormatException)
        {
            throw Unreadable();
        }
    }

    public static NpgsqlDataSource PoolOf(NpgsqlConnectionStringBuilder settings)
    {
        try
        {
            return NpgsqlDataSource.Create(settings);
        }
        catch (ArgumentException)
        {
            throw Unreadable();
        }
    }

    // Npgsql's own words may quote the password.
    private static BadInputException Unreadable() =>
        new(
            "Строка подключения не читается. Образец: Host=…;Database=…;Username=…;Password=…",
            "The connection string cannot be read. It looks like Host=…;Database=…;Username=…;Password=…"
        );
}
