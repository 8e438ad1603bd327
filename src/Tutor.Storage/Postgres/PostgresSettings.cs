using Npgsql;
using Tutor.Formulas;

namespace Tutor.Storage.Postgres;

internal static class PostgresSettings
{
    // Three instances stay within PostgreSQL's default of 100 connections.
    private const int DefaultPoolSize = 25;

    // A sheet is compressed anew at every check, and the default method takes several times as long.
    private const string PreferLz4 =
        "SELECT set_config(name, 'lz4', false) FROM pg_settings "
        + "WHERE name = 'default_toast_compression' AND 'lz4' = ANY (enumvals)";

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

            // A pooled connection holds nothing but its prepared statements and that method.
            if (!settings.ShouldSerialize("No Reset On Close"))
            {
                settings.NoResetOnClose = true;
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
            return new NpgsqlDataSourceBuilder(settings.ConnectionString)
                .UsePhysicalConnectionInitializer(
                    _ => throw new NotSupportedException("The store opens its connections asynchronously."),
                    connection => connection.AskAsync(PreferLz4)
                )
                .Build();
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
