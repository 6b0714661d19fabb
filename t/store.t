#!/usr/bin/perl
# The user's store through mishaps.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Letters;
use Test::More;
use Time::HiRes qw(sleep);

my $STORE  = $ENV{KEELMARK_STORE};
my $LETTER = 'fixtures/circular/000-00-0001c.txt';
run('t/make-letters', scratch('many'), 300);

sub imports() { return scalar @{ keelmark_json('import', '--list')->{imports} } }
sub sql($statement) { return run('sqlite3', $STORE, $statement)->{out} =~ s/\n$//r }
sub verdict() { return check_json('fixtures/seiner.csv')->{verdict} }

sub one_import() {
    unlink $STORE, "$STORE-journal";
    keelmark('import', $LETTER);
    return slurp($STORE, 1);
}

sub start(@arguments) {
    my $pid = fork // die "fork: $!";
    return $pid if $pid;
    open STDOUT, '>', '/dev/null' or die $!;
    exec $PROGRAM, @arguments or die "$PROGRAM: $!";
}

subtest 'a kill in mid-import' => sub {
    my $before = one_import();
    # A reader's lock keeps the import from committing, so the kill cannot come too late.
    open my $reader, '|-', 'sqlite3', $STORE or die "sqlite3: $!";
    $reader->autoflush(1);
    print {$reader} ".output /dev/null\nBEGIN; SELECT count(*) FROM file;\n.once " . scratch('locked') . "\nSELECT 1;\n";
    sleep 0.01 until -s scratch('locked');
    my $pid = start('import', scratch('many'));
    for (my $waits = 0; !-e "$STORE-journal" && $waits < 6000; $waits++) { sleep 0.01 }
    kill 'KILL', $pid;
    waitpid $pid, 0;
    is($? & 127, 9, 'the import is killed');
    close $reader;
    ok(-e "$STORE-journal", 'while it was writing');
    is(imports(), 1, 'none of it is there');
    ok(slurp($STORE, 1) eq $before, 'and the store is as it was');
    is(keelmark('import', scratch('many'))->{exit}, 0, 'the next import works');
    is(imports(), 301, 'whole');
};

subtest 'a full disk' => sub {
    my $before = one_import();
    # The limit is met half-way through the commit, when part of the store is already rewritten.
    my $result = run('sh', '-c', 'ulimit -f "$0" && exec "$@"', 2 * length($before) / 512, $PROGRAM, 'import', scratch('many'));
    is($result->{exit}, 2, 'is an error');
    like($result->{err}, qr/make room/, 'with its remedy');
    is(imports(), 1, 'the earlier import is there');
    ok(slurp($STORE, 1) eq $before, 'and the store is as it was');
};

subtest 'writers at once' => sub {
    unlink $STORE;
    my @letters = (glob scratch('many') . '/*')[0 .. 59];
    my @pids    = map { start('import', @letters[ $_ * 10 .. $_ * 10 + 19 ]) } 0 .. 4;
    is(keelmark('history')->{exit}, 0, 'a reader meanwhile is served');
    is_deeply([map { waitpid $_, 0; $? } @pids], [(0) x 5], 'five writers to a new store all succeed');
    is(imports(), 60, 'each letter is there once');
    is(sql('PRAGMA integrity_check'), 'ok', 'in a sound file');
};

sub is_refused($bytes, $message, $name) {
    spew('store.db', $bytes, 1);
    for my $command (['check', 'fixtures/seiner.csv'], ['import', 'fixtures/circular'], ['import', '--undo', '#1'], ['search', 'heel']) {
        my $result = keelmark(@$command);
        ok($result->{exit} == 2 && $result->{err} =~ $message && $result->{err} =~ /^hint: /m, "$name: @$command is refused") or diag $result->{err};
    }
    ok(slurp($STORE, 1) eq $bytes, "$name: the file is untouched");
}

my $sound = one_import();
my $page  = sql('PRAGMA page_size');
my $start = $page * (sql("SELECT rootpage FROM sqlite_schema WHERE name = 'amendment'") - 1);
is_refused('not a database' x 100, qr/not a database/, 'a text file');
is_refused(substr($sound, 0, length($sound) / 2), qr/malformed|damaged/, 'half a store');
is_refused(substr($sound, 0, $start) . "\xff" x $page . substr($sound, $start + $page), qr/malformed|damaged/, 'a spoilt page');
for my $case (["UPDATE amendment SET action = 'x'", qr/damaged/, 'a spoilt value'], ['DELETE FROM document', qr/damaged/, 'a lost row'],
    ['PRAGMA user_version = 99', qr/newer version/, 'a newer store'], ['PRAGMA application_id = 1', qr/not a Keelmark store/, 'another program’s'])
{
    spew('store.db', $sound, 1);
    sql($case->[0]);
    is_refused(slurp($STORE, 1), @$case[1, 2]);
}

subtest 'an upgrade of the shipped rules' => sub {
    # An older version had not shipped letter 314-26-1733c, so its user imported and encoded it.
    unlink $STORE;
    keelmark('import', spew('old.txt', letter_text(edition => 2022, in_force => '2022-06-01', items => [['para 2.3.1', 'Para 2.3.1 is replaced by the following text:', '2.3.1 Old words.']])),
        spew('old.yaml', "rules: rs-small-fishing\nsource: mine\ndocument: 000-00-9001c\nprovisions:\n- {paragraph: 4.1.1, title: My own, treatment: not_encoded}\n"), $LETTER);
    sql(join ';', map { "UPDATE $_->[0] SET $_->[1] = replace($_->[1], '000-00-9001c', '314-26-1733c')" } [qw(document number)], [qw(file document)], [qw(import document)]);
    my $result = check_json('fixtures/seiner.csv', contract_date => '2022-05-15');
    is(letter($result, '314-26-1733c')->{status}, 'applies', 'the shipped facts now hold over the imported ones');
    is(finding($result, 'gm')->{status}, 'pass', 'in their amendments too');
    is(finding($result, 'paragraph_4.1.1')->{title}, 'My own', 'the user’s rule file still holds over both');
    is(keelmark_json('search', 'old words')->{matches}[0]{document}, '314-26-1733c', 'the imported wording is kept');
    is(verdict(), 'incomplete', 'and so are the other imports');

    sql("UPDATE file SET document = 'withdrawn' WHERE source = 'mine'");
    is(keelmark('import', 'fixtures/circular')->{exit}, 0, 'an import that no longer fits does not block new ones');
    like(keelmark('check', 'fixtures/seiner.csv')->{err}, qr/old.yaml.*is not used/, 'and is not dropped in silence');
    is(keelmark('import', '--undo', 'old.yaml')->{exit}, 0, 'it can be taken back');
};

subtest 'where the store is' => sub {
    local @ENV{qw(KEELMARK_STORE XDG_DATA_HOME)} = ('', scratch('data'));
    keelmark('history');
    ok(!-e scratch('data'), 'reading makes nothing');
    keelmark('import', $LETTER);
    ok(-s scratch('data/keelmark/store.db'), 'the first import makes the store and its folders');
    like(keelmark('import', $LETTER, '--store', "$LETTER/store.db")->{err}, qr/cannot use the store/, 'a place that cannot hold one is refused');
};

done_testing;
