using Npgsql;

namespace Tutor.Storage.Postgres;

/// <summary>Creates the tables at first use, and refuses those of a newer format.</summary>
internal static class PostgresSchema
{
    // "Tutor" in ASCII, and the number after it: advisory locks for using the database and for starting up.
    public const long UseLock = 0x5475746F72;
    public const long StartLock = UseLock + 1;

    public const string CreateInstances = "CREATE TABLE IF NOT EXISTS tutor_instances (id text PRIMARY KEY)";

    private const string Create = """
        CREATE TABLE tutor_format (version integer NOT NULL);
        CREATE TABLE tutor_documents (
            collection text COLLATE "C", id text COLLATE "C", version bigint NOT NULL, body text NOT NULL, entries text[] NOT NULL,
            PRIMARY KEY (collection, id));
        CREATE TABLE tutor_keys (collection text COLLATE "C", entry text COLLATE "C", id text COLLATE "C" NOT NULL, PRIMARY KEY (collection, entry));
        CREATE FUNCTION tutor_index() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
            IF OLD.entries IS DISTINCT FROM NEW.entries THEN
                DELETE FROM tutor_keys WHERE collection = OLD.collection AND entry = ANY (OLD.entries);
                INSERT INTO tutor_keys SELECT NEW.collection, unnest(NEW.entries), NEW.id;
            END IF;
            RETURN NULL;
        END $$;
        CREATE TRIGGER tutor_index AFTER INSERT OR UPDATE OR DELETE ON tutor_documents FOR EACH ROW EXECUTE FUNCTION tutor_index();
        """;

    /// <summary>Returns the format. The caller holds <see cref="StartLock"/>.</summary>
    public static async Task<int> EnsureAsync(NpgsqlConnection connection)
    {
        await using var transaction = await connection.BeginTransactionAsync();
        if (
            await connection.AskAsync(
                "SELECT EXISTS (SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = "
                    + "'tutor_format')"
            )
            is false
        )
        {
            await connection.AskAsync($"{Create} INSERT INTO tutor_format VALUES ({StoreFormat.Version})");
        }

        var format = await connection.AskAsync("SELECT max(version) FROM tutor_format") as int? ?? int.MaxValue;
        StoreFormat.RefuseNewer(format);
        await transaction.CommitAsync();
        return format;
    }

    public static async Task<object?> AskAsync(this NpgsqlConnection connection, string sql)
    {
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync();
    }
}
