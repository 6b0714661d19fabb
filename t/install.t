#!/usr/bin/perl
# Installs what is committed, from a clone and as a package, and uses it once the clone is gone.
# The package goes into the system itself only where KEELMARK_TEST_SYSTEM_INSTALL is set.
use v5.36;
use lib 't/lib';
use Keelmark;
use File::Find qw(find);
use File::Path qw(remove_tree);
use Test::More;

plan skip_all => 'it builds a program of its own, which is not sanitized' if $ENV{KEELMARK_SANITIZED};
plan skip_all => 'this is not a git checkout' unless -e '.git';
for my $tool (qw(git lowdown dpkg-shlibdeps man readelf)) {
    plan skip_all => "$tool is not installed" unless grep { -x "$_/$tool" } split /:/, $ENV{PATH};
}
delete @ENV{qw(MAKEFLAGS MFLAGS MAKELEVEL BUILD CFLAGS CPPFLAGS LDFLAGS PREFIX DESTDIR)};
umask 022;
chmod 0755, scratch('');

sub succeeds($name, @command) {
    my $result = run(@command);
    is($result->{exit}, 0, $name) or die "@command\n$result->{err}";
    return $result->{out};
}

sub files_under($folder) {
    my @files;
    find({ no_chdir => 1, wanted => sub { push @files, substr $_, length $folder if -f } }, $folder);
    return [ sort @files ];
}

my ($clone, $prefix, $stage, $unpacked) = map { scratch($_) } 'clone', 'my prefix', 'stage', 'unpacked';
my @make = ('make', '-s', '-j2', '-C', $clone, 'CFLAGS=-O1');    # which compiles sooner
succeeds('the tree can be cloned', qw(git -c safe.directory=* clone -q . ), $clone);
succeeds('make install builds and installs under a PREFIX', @make, 'install', "PREFIX=$prefix");

umask 077;
succeeds('make install takes a DESTDIR', @make, 'install', "DESTDIR=$stage");
umask 022;
is_deeply(files_under("$stage/usr/local"), files_under($prefix), 'which gets the same files under /usr/local');
my @private;
find(sub { push @private, $File::Find::name unless (stat)[2] & 4 }, $stage);
is_deeply(\@private, [], 'everyone may read them, whatever the umask');
spew('stage/usr/local/share/doc/keelmark/examples/mine.csv', 'name,Mine');
succeeds('make uninstall succeeds', @make, 'uninstall', "DESTDIR=$stage");
is_deeply(files_under($stage), ['/usr/local/share/doc/keelmark/examples/mine.csv'],
    'and removes all that was installed, and nothing else');

my ($built) = succeeds('make deb succeeds', @make, 'deb') =~ /^(\S+\.deb)$/m;
my $package = spew('keelmark.deb', slurp("$clone/$built", 'raw'), 'raw');
remove_tree($clone);
ok(!-e $clone, 'the checkout is deleted');

succeeds('the package unpacks', 'dpkg-deb', '-x', $package, $unpacked);
my %depends = map { (split)[0] => 1 } split /,/, run('dpkg-deb', '-f', $package, 'Depends')->{out};
ok($depends{'poppler-utils'}, 'it depends on the tools that read PDFs');
for my $program (grep { -x } map { "$unpacked$_" } @{ files_under($unpacked) }) {
    my $name = $program =~ s{.*/}{}r;
    my $elf  = run('readelf', '-W', '-d', '-l', '--dyn-syms', $program)->{out};
    my @undeclared = grep { !$depends{ run('dpkg', '-S', "*-linux-*/$_")->{out} =~ s/:.*//sr } }
      $elf =~ /\(NEEDED\).*\[(.*)\]/g;
    is_deeply(\@undeclared, [], "it depends on every library of $name");
    like($elf, $_->[0], "$name has $_->[1]")
      for [ qr/FLAGS_1.*NOW.*PIE/, 'immediate binding and position-independent code' ],
      [ qr/GNU_RELRO/, 'read-only relocations' ], [ qr/GNU_STACK.* RW /, 'a stack that cannot be run' ],
      [ qr/__stack_chk_fail/, 'a stack protector' ], [ qr/printf_chk/, 'fortified calls' ];
}

sub used_by_ordinary_user($what, $root) {
    my ($home, $desk) = map { scratch("$_ for $what") } 'home', 'desk';
    mkdir $home, 0555;
    mkdir $desk;
    chmod 0777, $desk;
    my @user = $> ? () : qw(setpriv --reuid=65534 --regid=65534 --clear-groups);
    my $result = run(@user, 'env', '-i', '-C', $desk, "HOME=$home", "PATH=$root/bin:/usr/bin:/bin", 'keelmark',
        'check', "$root/share/doc/keelmark/examples/seiner.csv", '-o', 'report.pdf');
    is("$result->{exit} $result->{err}", '0 ', "$what checks an example ship for a user with a read-only home");
    like(pdf_text("$desk/report.pdf"), qr/Example seiner.*Complies/, 'and writes her report');
    isnt((stat "$desk/report.pdf")[4], 0, 'which is not root\'s');
    is_deeply([ map { @{ files_under($_) } } $home, $desk ], ['/report.pdf'], 'and nothing else');
    like(slurp("$root/share/doc/keelmark/licences/$_->[0].txt", 'raw'), $_->[1], "the licence of $_->[0] is there")
      for [ 'fonts-liberation2', qr/Open Font License/i ], [ 'fonts-dejavu-core', qr/Bitstream/ ];
}
used_by_ordinary_user('the installed program', $prefix);
used_by_ordinary_user('the unpacked package',  "$unpacked/usr");

SKIP: {
    skip 'KEELMARK_TEST_SYSTEM_INSTALL is not set, or this is not root', 1
      if $> || !$ENV{KEELMARK_TEST_SYSTEM_INSTALL};
    skip 'a keelmark is installed already', 1 if -e '/usr/bin/keelmark';
    # Some container images are set to leave out every package's documentation.
    succeeds('the package installs', 'dpkg', '--path-include=/usr/share/*', '-i', $package);
    eval { used_by_ordinary_user('the installed package', '/usr'); 1 } or fail($@);
    succeeds('the package is removed', 'dpkg', '--purge', 'keelmark');
    ok(!-e '/usr/bin/keelmark' && !-e '/usr/share/doc/keelmark', 'and leaves nothing');
}

local $ENV{LC_ALL}   = 'C.UTF-8';
local $ENV{MANWIDTH} = 120;
my %manual;
for my $page (@{ files_under("$unpacked/usr/share/man") }) {
    my $result = run('man', '--warnings', '--no-hyphenation', '-l', "$unpacked/usr/share/man$page");
    my ($name) = $page =~ m{([^/]+)\.gz$};
    is($result->{err}, '', "$name is set without a warning");
    $manual{$name} = $result->{out};
}
ok($manual{"keelmark-$_.5"}, "the format of $_ has a manual page") for qw(rule-files templates);
my $program = "$prefix/bin/keelmark";
for my $command (run($program, '--help')->{out} =~ /^  ([a-z]+) /mg) {
    my @absent = grep { index($manual{'keelmark.1'}, $_) < 0 } "keelmark $command",
      run($program, $command, '--help')->{out} =~ /^ +(?:-., )?(--\S+)/mg;
    is_deeply(\@absent, [], "keelmark(1) has '$command' and its options");
}
ok(-s "$prefix/share/bash-completion/completions/keelmark", 'the completion is where bash looks for it');

done_testing;
